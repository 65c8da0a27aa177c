benchmark('rewind',
  executable('rewind', 'rewind.c', c_args: strict_warnings, dependencies: core, build_by_default: false),
  args: files('../levels/demo.yaml'),
  timeout: 600,
)
