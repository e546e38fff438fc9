# Compiles each language of LINGUAS. `data/po/update` brings the catalogues up to date with the source.
shipped += i18n.gettext('adit')[0]
