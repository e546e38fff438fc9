core_sources += files(
  'annotation/board.c',
  'annotation/dimension.c',
  'annotation/frame.c',
  'annotation/hatch.c',
  'annotation/labels.c',
  'annotation/marks.c',
  'annotation/patterns.c',
  'annotation/notes.c',
  'annotation/schedule.c',
  'annotation/text-room.c',
  'clip.c',
  'decimal-points.c',
  'list.c',
  'miniature.c',
  'painter.c',
  'palette.c',
  'pick.c',
  'picture.c',
  'raster.c',
  'text.c',
  'underlay/linework.c',
  'underlay/paint.c',
  'underlay/underlay.c',
  'viewport.c',
)

# The standard title blocks are compiled in, so that a saved drawing needs no other file.
frame_texts = configuration_data()
foreach name : ['chinese', 'iso', 'russian']
  text = import('fs').read('../../data/frames' / name + '.frame')
  frame_texts.set_quoted('FRAME_' + name.to_upper(), text.replace('\n', '\\n'))
endforeach
configure_file(output: 'frame-texts.h', configuration: frame_texts)
