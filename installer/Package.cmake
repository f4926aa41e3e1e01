# The Debian package that `installer/bootstrap package` builds.

install(FILES installer/rampsoak.desktop DESTINATION share/applications)
install(FILES resources/rampsoak.svg DESTINATION share/icons/hicolor/scalable/apps)
install(DIRECTORY resources/models resources/recipes DESTINATION share/rampsoak)
install(DIRECTORY docs DESTINATION share/doc/rampsoak)
install(FILES README.md LICENSE DESTINATION share/doc/rampsoak)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME rampsoak)
set(CPACK_PACKAGE_CONTACT "The Rampsoak developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6sql6-sqlite, fonts-dejavu-core")
include(CPack)
