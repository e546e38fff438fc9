# What makes Adit known to the desktop: launcher, software-centre entry, file types and icon.
foreach file : [
  ['org.adit.Adit.desktop', 'desktop', 'applications'],
  ['org.adit.Adit.metainfo.xml', 'xml', 'metainfo'],
]
  shipped += i18n.merge_file(
    input: file[0] + '.in',
    output: file[0],
    type: file[1],
    po_dir: '../po',
    install: true,
    install_dir: get_option('datadir') / file[2],
  )
endforeach

install_data('org.adit.Adit.xml', install_dir: get_option('datadir') / 'mime/packages')
install_data('org.adit.Adit.svg', install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps')
