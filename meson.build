# Adit: the libraries it stands on, its warnings, and its folders from the bottom layer up.
project('adit', 'c',
  version: '0.1.0',
  meson_version: '>= 1.0',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=debugoptimized'],
)

compiler = meson.get_compiler('c')
root_include = include_directories('.')
system = host_machine.system() == 'windows' ? 'windows' : 'posix'

add_project_arguments(
  # Fused multiply-adds would make a drawing's numbers depend on the processor.
  '-ffp-contract=off',
  '-fno-math-errno',
  '-D_XOPEN_SOURCE=700',
  '-DGETTEXT_PACKAGE="adit"',
  '-DG_LOG_DOMAIN="Adit"',
  '-DADIT_VERSION="@0@"'.format(meson.project_version()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  # Callbacks ignore arguments and descriptors leave fields at zero, both by design.
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  language: 'c',
)

# For the source alone; `tests/run` turns them into errors.
strict_warnings = compiler.get_supported_arguments(
  '-Wconversion', '-Wno-sign-conversion', '-Wformat=2', '-Wno-format-nonliteral', '-Wmissing-prototypes',
  '-Wold-style-definition', '-Wshadow', '-Wstrict-prototypes', '-Wundef', '-Wvla', '-Wwrite-strings',
)
if system == 'windows'
  strict_warnings += '-Wno-float-conversion' # MinGW's isnan() sets it off
endif

core_dependencies = [
  compiler.find_library('m', required: false),
  compiler.find_library('cxsparse', has_headers: 'suitesparse/cs.h'),
  compiler.find_library('csv', has_headers: 'csv.h'),
]
foreach name : ['gio-2.0', 'cairo', 'gdk-pixbuf-2.0', 'pangocairo', 'libxml-2.0', 'libarchive', 'xlsxwriter']
  core_dependencies += dependency(name, include_type: 'system')
endforeach

system_program = []
if system == 'windows'
  subdir('data/windows')
endif
subdir('data/library') # Linked into the core
subdir('core')
subdir('ui')
subdir('app')
subdir('data')
subdir('tests')
