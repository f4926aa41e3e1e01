set(RAMPSOAK_UI_PCH ${RAMPSOAK_CORE_PCH} <QtWidgets> CACHE INTERNAL "")

# All that the command line links of this folder.
file(GLOB paper CONFIGURE_DEPENDS paper/*.cpp paper/*.h)
rampsoak_library(paper SOURCES ${paper} USES rampsoak::report Qt6::Widgets Qt6::Charts PCH ${RAMPSOAK_CORE_PCH})
target_include_directories(rampsoak_paper PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

find_path(QRENCODE_INCLUDE_DIR qrencode.h REQUIRED)
find_library(QRENCODE_LIBRARY qrencode REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(REMOVE_ITEM sources ${paper})
rampsoak_library(ui MOC SOURCES ${sources} PCH ${RAMPSOAK_UI_PCH}
    USES rampsoak::engine rampsoak::import rampsoak::panel rampsoak::paper Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
         ${QRENCODE_LIBRARY})
target_include_directories(rampsoak_ui SYSTEM PRIVATE ${QRENCODE_INCLUDE_DIR})
if(LINUX)
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    target_link_libraries(rampsoak_ui PUBLIC Qt6::DBus)
endif()

file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/recipes/*.json ${PROJECT_SOURCE_DIR}/resources/icons/*)
qt_add_resources(rampsoak_ui window PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources} ${PROJECT_SOURCE_DIR}/resources/rampsoak.svg)
