core_sources += files(
  'csv.c',
  'encoding.c',
  'file.c',
  'heading.c',
  'table-file.c',
  'table-numbers.c',
  'table.c',
  'xlsx-part.c',
  'xlsx-read.c',
  'xlsx-write.c',
)
