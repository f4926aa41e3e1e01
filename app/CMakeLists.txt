function(rampsoak_program name)
    cmake_parse_arguments(ARG "" "PCH_FROM" "SOURCES;USES" ${ARGN})
    add_executable(${name} ${ARG_SOURCES})
    target_link_libraries(${name} PRIVATE ${ARG_USES})
    target_compile_definitions(${name} PRIVATE RAMPSOAK_VERSION="${PROJECT_VERSION}")
    rampsoak_batch_by_folder(${name})
    rampsoak_reuse_pch(${name} ${ARG_PCH_FROM})
    install(TARGETS ${name})
endfunction()

file(GLOB cli CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
rampsoak_program(rampsoak-cli SOURCES ${cli} windows_console.cpp USES rampsoak::engine rampsoak::import rampsoak::panel rampsoak::paper PCH_FROM paper)

file(GLOB sim CONFIGURE_DEPENDS sim/*.cpp sim/*.h)
rampsoak_program(rampsoak-sim SOURCES ${sim} windows_console.cpp USES rampsoak::plant PCH_FROM base)

rampsoak_program(rampsoak SOURCES window/main.cpp USES rampsoak::ui PCH_FROM ui)
add_dependencies(rampsoak rampsoak-cli) # The window starts it as its engine.
if(WIN32)
    set_target_properties(rampsoak PROPERTIES WIN32_EXECUTABLE ON)
    target_sources(rampsoak PRIVATE ${PROJECT_SOURCE_DIR}/installer/windows/rampsoak.rc)
endif()
