data_folder = get_option('datadir')
foreach file, folder : {
  'level.schema.json': shared_folder / 'data',
  'goals.yaml': shared_folder / 'data',
  'trifleet.desktop': data_folder / 'applications',
  'trifleet.svg': data_folder / 'icons/hicolor/scalable/apps',
  'completions/_trifleet': data_folder / 'zsh/site-functions',
  'completions/trifleet.fish': data_folder / 'fish/vendor_completions.d',
}
  install_data(file, install_dir: folder, install_tag: 'game')
endforeach
install_data('completions/trifleet.bash', rename: 'trifleet',
  install_dir: data_folder / 'bash-completion/completions', install_tag: 'game')

if meson.can_run_host_binaries()
  custom_target('man page', output: 'trifleet.6', capture: true,
    command: [find_program('../tools/make-man-page'), trifleet, files('trifleet.6.in')],
    install: true, install_dir: get_option('mandir') / 'man6', install_tag: 'game')
endif
