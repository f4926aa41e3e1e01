# The Debian package that `installer/bootstrap package` builds.

set(here ${CMAKE_CURRENT_LIST_DIR})
set(made ${PROJECT_BINARY_DIR}/installer)

# Debian asks for an address. The project has none, and .invalid can be nobody's.
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR} <developers@rampsoak.invalid>")

string(TIMESTAMP release_time "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(${here}/changelog.in ${made}/changelog @ONLY)
install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND gzip -9nkf \"${made}/changelog\")")
install(FILES ${made}/changelog.gz ${here}/copyright DESTINATION share/doc/rampsoak)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "\
Rampsoak works with PAN-GLOBE AP/P900X and M2000 furnace temperature
controllers on RS485 (Modbus RTU). It edits, downloads and runs ramp/soak
programs, records them with alarms and run reports, and backs up and restores
whole plants. It has not been tried on a real controller.

This package has the window, the command line, a simulator, and a recording
service that is not enabled.")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${here}/postinst ${here}/prerm ${here}/postrm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
# Or the folders would take the packager's umask.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees neither the plugins that Qt loads, nor the font of a report, nor what postinst calls.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, libqt6sql6-sqlite, libqt6svg6, fonts-dejavu-core, hicolor-icon-theme, adduser, acl")
# Without polkitd, logind lets only root keep the computer awake.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "fonts-noto-cjk, qt6-translations-l10n, ca-certificates, polkitd, pulseaudio-utils | pipewire-bin | alsa-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, qt6-wayland")
