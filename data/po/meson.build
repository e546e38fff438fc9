# Compiles each language of LINGUAS. `data/po/update` brings the catalogues up to date with the source.
i18n.gettext('adit')
