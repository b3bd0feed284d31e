# Each test_*.cpp is one suite, which CTest runs in a process of its own. The suites share three
# programs: `build/tests/core_tests test_zones` runs one.
find_package(Qt6 REQUIRED COMPONENTS Test)

# Tests compile much faster unoptimized; the code under test is still the release build.
if(NOT MSVC)
    add_compile_options(-O0)
endif()
postdesk_headers(test_headers HEADERS ${POSTDESK_CORE_HEADERS} <QTest> LINKS Qt6::Test Qt6::Network)
postdesk_headers(window_test_headers HEADERS ${POSTDESK_WIDGET_HEADERS} <QTest>
    LINKS Qt6::Test Qt6::Network Qt6::Widgets)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
postdesk_library(test_support SOURCES ${support} HEADERS test_headers
    LINKS postdesk_app postdesk_scales Qt6::Test)
target_compile_definitions(postdesk_test_support PRIVATE
    SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${PROJECT_BINARY_DIR}/bin")
postdesk_library(window_support SOURCES ui/counter.cpp ui/printed.cpp ui/printer_languages.cpp
    HEADERS window_test_headers
    LINKS postdesk_test_support postdesk_ui)

function(postdesk_test_program name)
    cmake_parse_arguments(ARG "DRAWS" "" "SOURCES" ${ARGN})
    add_executable(${name} ${ARG_SOURCES})
    if(ARG_DRAWS)
        target_link_libraries(${name} PRIVATE postdesk_window_support)
        target_precompile_headers(${name} REUSE_FROM window_test_headers)
    else()
        target_link_libraries(${name} PRIVATE postdesk_test_support)
        target_precompile_headers(${name} REUSE_FROM test_headers)
    endif()
endfunction()

# Programs that only the tests need are looked for when they run, never here: `packaging/run`
# configures the build before they are installed.
function(postdesk_suites program)
    cmake_parse_arguments(ARG "" "MAIN" "FOLDERS;OPTIONS" ${ARGN})
    postdesk_test_program(${program} ${ARG_OPTIONS} SOURCES ${ARG_MAIN})
    foreach(folder IN LISTS ARG_FOLDERS)
        file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${folder}/test_*.cpp)
        target_sources(${program} PRIVATE ${suites})
        foreach(source IN LISTS suites)
            cmake_path(GET source STEM name)
            if(folder STREQUAL "ui")
                add_test(NAME ${name} COMMAND xvfb-run --auto-servernum
                    "--server-args=-screen 0 1280x720x24" $<TARGET_FILE:${program}> ${name} -platform xcb)
                set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display)
            elseif(DRAWS IN_LIST ARG_OPTIONS)
                add_test(NAME ${name} COMMAND ${program} ${name} -platform offscreen)
            else()
                add_test(NAME ${name} COMMAND ${program} ${name})
            endif()
            set_tests_properties(${name} PROPERTIES LABELS ${folder} ENVIRONMENT LC_ALL=C.UTF-8
                ENVIRONMENT_MODIFICATION "QT_SCALE_FACTOR=unset:;QT_QPA_PLATFORMTHEME=unset:")
        endforeach()
    endforeach()
endfunction()

postdesk_suites(core_tests MAIN console_main.cpp FOLDERS core)
set_target_properties(core_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 14)
postdesk_suites(command_tests MAIN console_main.cpp FOLDERS app)
postdesk_suites(window_tests MAIN window_main.cpp FOLDERS ui labels faults OPTIONS DRAWS)
add_dependencies(command_tests postdesk-cli)
add_dependencies(window_tests postdesk-cli postdesk-render)

# The first release's own commands, unchanged, on today's core. They are not linted.
set(first_release ${CMAKE_CURRENT_BINARY_DIR}/first-release)
file(ARCHIVE_EXTRACT INPUT ${CMAKE_CURRENT_SOURCE_DIR}/fixtures/release-1d011de/cli.tar.gz
    DESTINATION ${first_release})
file(GLOB released_commands ${first_release}/app/cli/*.cpp)
add_executable(released-cli ../app/cli_main.cpp ${released_commands})
target_include_directories(released-cli BEFORE PRIVATE ${first_release})
target_link_libraries(released-cli PRIVATE postdesk_service postdesk_app postdesk_printing
    Qt6::Test Qt6::Widgets)
target_precompile_headers(released-cli REUSE_FROM window_test_headers)

set_source_files_properties(${first_release}/app/cli/batch_purchase.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(released-cli PROPERTIES EXPORT_COMPILE_COMMANDS OFF
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_dependencies(command_tests released-cli)

# The tests of whatever keeps records run again with their ledgers on PostgreSQL.
foreach(name test_purchases test_shipping test_batches test_checkout_model)
    add_test(NAME ${name}_on_postgres COMMAND core_tests ${name})
    set_tests_properties(${name}_on_postgres PROPERTIES
        ENVIRONMENT "LC_ALL=C.UTF-8;POSTDESK_TEST_LEDGER=postgres")
endforeach()

add_executable(empty_window benchmarks/yardstick/empty_window.cpp)
target_link_libraries(empty_window PRIVATE Qt6::Widgets)
set_target_properties(empty_window PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/*.cpp)
postdesk_test_program(benchmarks DRAWS SOURCES ${benchmarks})
set_target_properties(benchmarks PROPERTIES OUTPUT_NAME benchmark)
add_dependencies(benchmarks empty_window postdesk postdesk-cli)

# Without libFuzzer they are only compiled, so that they are linted and kept up to date.
file(GLOB fuzzed CONFIGURE_DEPENDS fuzz/*.cpp)
postdesk_library(fuzzed SOURCES ${fuzzed} HEADERS window_test_headers
    LINKS postdesk_test_support Qt6::Widgets)
target_link_libraries(postdesk_fuzzed PRIVATE postdesk_labels QuaZip::QuaZip)
if(POSTDESK_SANITIZE)
    file(CONFIGURE OUTPUT fuzzer.cpp CONTENT "")
    add_executable(fuzzer ${CMAKE_CURRENT_BINARY_DIR}/fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,postdesk_fuzzed>")
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
