core_sources += files(
  'clip.c',
  'dimension.c',
  'frame.c',
  'hatch.c',
  'list.c',
  'marks.c',
  'painter.c',
  'palette.c',
  'patterns.c',
  'pick.c',
  'schedule.c',
  'text-room.c',
  'text.c',
  'viewport.c',
)

# The standard title blocks are compiled in, so that a saved drawing needs no other file.
frame_texts = configuration_data()
foreach name : ['chinese', 'iso', 'russian']
  text = import('fs').read('../../data/frames' / name + '.frame')
  frame_texts.set_quoted('FRAME_' + name.to_upper(), text.replace('\n', '\\n'))
endforeach
configure_file(output: 'frame-texts.h', configuration: frame_texts)
