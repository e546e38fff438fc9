# The library's drawings and catalogues. They are linked into both programs, and installed to be read.
library_files = [
  'ditch-half-trapezoid.steps',
  'ditch-rectangular.steps',
  'ditch-trapezoid.steps',
  'section-circle.steps',
  'section-horseshoe.steps',
  'section-invert.steps',
  'section-rectangle.steps',
  'section-rounded.steps',
  'section-segmental.steps',
  'section-semicircle.steps',
  'section-three-centred.steps',
  'section-trapezoid.steps',
  'turnouts.csv',
  'vehicles.csv',
]

entries = []
foreach name : library_files
  entries += f'<file>@name@</file>'
endforeach
library_sources = import('gnome').compile_resources('files',
  configure_file(input: 'files.xml.in', output: '@BASENAME@', configuration: {'files': '\n'.join(entries)}),
  source_dir: '.',
  c_name: 'adit_library',
  dependencies: files(library_files),
)
install_data(library_files, install_dir: get_option('datadir') / 'adit/library', preserve_path: true)
