# The window, as a static library that the program and the window tests share.

# Each NAME.c defines adit_feature_NAME(), with _ for - and /, which runs when a window gets its document.
features = [
  'completion',
  'dimension-edit',
  'drafting',
  'drafts',
  'dxf/audit',
  'dxf/import',
  'dxf/parametrize',
  'keyboard',
  'library/actions',
  'relations/actions',
  'relations/conflict',
  'relations/panel',
  'results/panel',
  'results/survey',
  'sheet/export',
  'sheet/panel',
  'status',
  'text-edit',
  'tints',
  'tolerances/panel',
  'tools',
  'troubles',
  'variants/drawer',
  'variants/preview',
  'view',
]

ui_sources = files(
  'actions.c',
  'application.c',
  'backdrop.c',
  'banner.c',
  'canvas.c',
  'command-line.c',
  'dialogs.c',
  'files.c',
  'floating.c',
  'grid.c',
  'help.c',
  'library/fields.c',
  'library/form.c',
  'library/gallery.c',
  'library/picture.c',
  'preferences.c',
  'relations/card.c',
  'results/cells.c',
  'results/cures.c',
  'results/row.c',
  'results/stations.c',
  'results/survey-dialog.c',
  'settings.c',
  'sheet/contents.c',
  'sheet/form.c',
  'sheet/preview.c',
  'sheet/setup.c',
  'sheet/table-editor.c',
  'sheet/title-block.c',
  'shortcuts.c',
  'sidebar.c',
  'start-page.c',
  'suggestions.c',
  'tolerances/band-fields.c',
  'tolerances/blame-chart.c',
  'tolerances/worst-case.c',
  'variants/columns.c',
  'variants/export.c',
  'variants/grid.c',
  'variants/import.c',
  'widgets.c',
  'window.c',
  'work.c',
)

# Each is the resource /org/adit/Adit/NAME.
resources = [
  'command-line.ui',
  'results/survey-dialog.ui',
  'style.css',
  'window.ui',
]

# Each icons/adit-NAME-symbolic.svg is the icon adit-NAME-symbolic.
icons = [
  'arc',
  'array',
  'array-along',
  'chamfer',
  'check',
  'circle',
  'copy',
  'dimension',
  'dimension-aligned',
  'dimension-along',
  'dimension-angle',
  'dimension-diameter',
  'dimension-horizontal',
  'dimension-radius',
  'dimension-run',
  'dimension-vertical',
  'erase',
  'explode',
  'extend',
  'fillet',
  'fit',
  'flip',
  'graph',
  'hatch',
  'inspector',
  'layers',
  'leader',
  'level',
  'line',
  'measure',
  'mirror',
  'move',
  'offset',
  'part',
  'path',
  'point',
  'polyline',
  'rectangle',
  'region',
  'relate-coincident',
  'relate-equal',
  'relate-horizontal',
  'relate-on',
  'relate-parallel',
  'relate-perpendicular',
  'relate-tangent',
  'relate-vertical',
  'relation',
  'results',
  'rotate',
  'section-mark',
  'select',
  'sheet',
  'steps',
  'survey',
  'symmetric',
  'table',
  'tangent',
  'text',
  'tolerance',
  'tool',
  'trim',
]

feature_list = []
foreach name : features
  ui_sources += files(name + '.c')
  feature_list += 'ADIT_FEATURE(@0@)'.format(name.underscorify())
endforeach
configure_file(input: 'feature-list.h.in', output: '@BASENAME@', configuration: {'features': '\n'.join(feature_list)})

entries = []
foreach name : resources
  entries += f'<file>@name@</file>'
endforeach
foreach name : icons
  entries += f'<file alias="icons/scalable/actions/adit-@name@-symbolic.svg">icons/adit-@name@-symbolic.svg</file>'
endforeach
resource_sources = import('gnome').compile_resources('resources',
  configure_file(input: 'resources.xml.in', output: '@BASENAME@', configuration: {'files': '\n'.join(entries)}),
  source_dir: ['.', '../data/desktop'],
)

toolkit = declare_dependency(
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ],
  dependencies: dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
)
ui = declare_dependency(
  link_with: static_library('adit-ui', ui_sources,
    c_args: strict_warnings,
    dependencies: [core, toolkit],
    implicit_include_directories: false,
  ),
  link_whole: static_library('adit-resources', resource_sources, dependencies: core_dependencies),
  dependencies: [core, toolkit],
)
