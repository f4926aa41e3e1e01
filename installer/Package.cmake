# What every package holds, and the choice between the Debian package and the Windows installer.

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME rampsoak)
set(CPACK_PACKAGE_VENDOR "The Rampsoak developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "ramp/soak programming and plant backup for PAN-GLOBE controllers")

if(WIN32)
    set(data_folder .)
    set(doc_folder .)
    include(${CMAKE_CURRENT_LIST_DIR}/windows/Package.cmake)
else()
    set(data_folder share/rampsoak)
    set(doc_folder share/doc/rampsoak)
endif()
if(LINUX)
    include(${CMAKE_CURRENT_LIST_DIR}/linux/Install.cmake)
    include(${CMAKE_CURRENT_LIST_DIR}/debian/Package.cmake)
endif()

install(DIRECTORY resources/models resources/recipes DESTINATION ${data_folder})
install(DIRECTORY docs DESTINATION ${doc_folder})
install(FILES README.md DESTINATION ${doc_folder})

include(CPack)
