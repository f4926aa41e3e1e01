file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
set(RAMPSOAK_UI_PCH ${RAMPSOAK_CORE_PCH} <QtWidgets> CACHE INTERNAL "")
rampsoak_library(ui MOC SOURCES ${sources} PCH ${RAMPSOAK_UI_PCH}
    USES rampsoak::plant rampsoak::panel Qt6::Widgets Qt6::Charts Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
if(LINUX)
    find_package(Qt6 REQUIRED COMPONENTS DBus)
    target_link_libraries(rampsoak_ui PUBLIC Qt6::DBus)
endif()
target_include_directories(rampsoak_ui PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

file(GLOB recipes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/recipes/*.json)
qt_add_resources(rampsoak_ui recipes PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${recipes} ${PROJECT_SOURCE_DIR}/resources/rampsoak.svg)
