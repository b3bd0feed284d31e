# Each test_*.cpp is one program. Those under ui/ drive the real window; labels/ and faults/ draw.
find_package(Qt6 REQUIRED COMPONENTS Test)
find_program(XVFB_RUN xvfb-run)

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
set_source_files_properties(support/fixtures.cpp PROPERTIES COMPILE_DEFINITIONS
    "SOURCE_FOLDER=\"${PROJECT_SOURCE_DIR}\";PROGRAM_FOLDER=\"${PROJECT_BINARY_DIR}/bin\"")
postdesk_library(window_support SOURCES ui/counter.cpp ui/printed.cpp HEADERS window_test_headers
    LINKS postdesk_test_support postdesk_ui)

function(postdesk_test_program name source)
    add_executable(${name} ${source})
    if(source MATCHES "^(ui|labels|faults|benchmarks)/")
        target_link_libraries(${name} PRIVATE postdesk_window_support)
        target_precompile_headers(${name} REUSE_FROM window_test_headers)
    else()
        target_link_libraries(${name} PRIVATE postdesk_test_support)
        target_precompile_headers(${name} REUSE_FROM test_headers)
    endif()
endfunction()

add_custom_target(core_tests)
file(GLOB_RECURSE tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS test_*.cpp)
foreach(source IN LISTS tests)
    cmake_path(GET source STEM name)
    postdesk_test_program(${name} ${source})
    if(source MATCHES "^(app|faults)/")
        add_dependencies(${name} postdesk-cli)
    endif()
    if(source MATCHES "^ui/" AND XVFB_RUN)
        add_test(NAME ${name} COMMAND ${XVFB_RUN} --auto-servernum
            "--server-args=-screen 0 1280x720x24" $<TARGET_FILE:${name}> -platform xcb)
        set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display)
    elseif(source MATCHES "^(labels|faults)/")
        add_test(NAME ${name} COMMAND ${name} -platform offscreen)
    else()
        add_test(NAME ${name} COMMAND ${name})
    endif()
    if(source MATCHES "^core/")
        add_dependencies(core_tests ${name})
        set_tests_properties(${name} PROPERTIES LABELS core)
    endif()
    set_tests_properties(${name} PROPERTIES ENVIRONMENT LC_ALL=C.UTF-8
        ENVIRONMENT_MODIFICATION "QT_SCALE_FACTOR=unset:;QT_QPA_PLATFORMTHEME=unset:")
endforeach()

# The tests of whatever keeps records run again with their ledgers on PostgreSQL.
foreach(name test_purchases test_shipping test_batches)
    add_test(NAME ${name}_on_postgres COMMAND ${name})
    set_tests_properties(${name}_on_postgres PROPERTIES
        ENVIRONMENT "LC_ALL=C.UTF-8;POSTDESK_TEST_LEDGER=postgres")
endforeach()

add_executable(empty_window benchmarks/yardstick/empty_window.cpp)
target_link_libraries(empty_window PRIVATE Qt6::Widgets)
set_target_properties(empty_window PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_custom_target(benchmarks)
add_dependencies(benchmarks empty_window postdesk postdesk-cli)
file(GLOB benchmarks RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS benchmarks/*.cpp)
foreach(source IN LISTS benchmarks)
    cmake_path(GET source STEM name)
    postdesk_test_program(${name} ${source})
    set_target_properties(${name} PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmarks)
    add_dependencies(benchmarks ${name})
endforeach()

# Without libFuzzer they are only compiled, so that they are linted and kept up to date.
file(GLOB fuzzed CONFIGURE_DEPENDS fuzz/*.cpp)
postdesk_library(fuzzed SOURCES ${fuzzed} HEADERS test_headers LINKS postdesk_test_support)
target_link_libraries(postdesk_fuzzed PRIVATE QuaZip::QuaZip)
if(POSTDESK_SANITIZE)
    file(CONFIGURE OUTPUT fuzzer.cpp CONTENT "")
    add_executable(fuzzer ${CMAKE_CURRENT_BINARY_DIR}/fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE "$<LINK_LIBRARY:WHOLE_ARCHIVE,postdesk_fuzzed>")
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
