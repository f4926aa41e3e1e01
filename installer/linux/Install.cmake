# What a Linux desktop needs beside the programs: menu entry, file types, manual pages, completion and the service.

set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${PROJECT_BINARY_DIR}/installer)
string(TIMESTAMP release_day "%Y-%m-%d" UTC)

configure_file(${here}/metainfo.xml.in ${made}/invalid.rampsoak.rampsoak.metainfo.xml @ONLY)
install(FILES ${made}/invalid.rampsoak.rampsoak.metainfo.xml DESTINATION share/metainfo)
install(FILES ${here}/rampsoak.desktop DESTINATION share/applications)
install(FILES ${here}/mime-types.xml DESTINATION share/mime/packages RENAME rampsoak.xml)
install(FILES ${PROJECT_SOURCE_DIR}/resources/rampsoak.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES ${here}/rampsoak.service DESTINATION lib/systemd/system)
install(FILES ${here}/rampsoak.rules DESTINATION share/polkit-1/rules.d RENAME 60-rampsoak.rules)

install(PROGRAMS ${here}/suggest DESTINATION libexec/rampsoak)
install(FILES ${here}/completion.zsh DESTINATION share/zsh/vendor-completions RENAME _rampsoak)

foreach(program rampsoak rampsoak-cli rampsoak-sim)
    install(FILES ${here}/completion.bash DESTINATION share/bash-completion/completions RENAME ${program})
    # Made on installing, so that an ordinary build runs none of the programs.
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${here}/make-man-page\"
        \"$<TARGET_FILE:${program}>\" ${PROJECT_VERSION} ${release_day} \"${made}/${program}.1.gz\")")
    install(FILES ${made}/${program}.1.gz DESTINATION share/man/man1)
endforeach()
