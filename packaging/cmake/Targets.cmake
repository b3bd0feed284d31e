# Warnings, precompiled headers and the functions that declare the project's targets.

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Designated initializers leave out fields on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # This warning is for headers, and in a unity build GCC takes every file for one.
    add_compile_options(-Wno-subobject-linkage)
endif()
if(POSTDESK_SANITIZE)
    add_compile_options(-fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all)
    # Clang 19 takes the insides of std::stable_sort in libstdc++ 12 for deprecated code of ours.
    add_compile_options(-Wno-deprecated-declarations)
    add_link_options(-fsanitize=address,undefined)
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${POSTDESK_WERROR})
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_FOREACH)
include_directories(${PROJECT_SOURCE_DIR})

set(POSTDESK_CORE_HEADERS
    <QCoreApplication> <QDateTime> <QDir> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QList>
    <QLocale> <QMap> <QObject> <QRegularExpression> <QSet> <QString> <QTimer> <QUrl>
    <algorithm> <functional> <memory> <optional> <set> <span> <tl/expected.hpp>)
set(POSTDESK_WIDGET_HEADERS ${POSTDESK_CORE_HEADERS} <QBoxLayout> <QLabel> <QLineEdit> <QWidget>)

# A target that only holds a precompiled header for others to reuse.
function(postdesk_headers name)
    cmake_parse_arguments(ARG "" "" "HEADERS;LINKS" ${ARGN})
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    set_target_properties(${name} PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
    target_link_libraries(${name} PRIVATE tl::expected ${ARG_LINKS})
    target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
endfunction()

postdesk_headers(core_headers HEADERS ${POSTDESK_CORE_HEADERS} LINKS Qt6::Core)
postdesk_headers(widget_headers HEADERS ${POSTDESK_WIDGET_HEADERS} LINKS Qt6::Widgets)

function(postdesk_library name)
    cmake_parse_arguments(ARG "" "HEADERS" "SOURCES;LINKS" ${ARGN})
    if(NOT ARG_HEADERS)
        set(ARG_HEADERS core_headers)
    endif()
    add_library(postdesk_${name} STATIC ${ARG_SOURCES})
    target_link_libraries(postdesk_${name} PUBLIC ${ARG_LINKS})
    target_precompile_headers(postdesk_${name} REUSE_FROM ${ARG_HEADERS})
endfunction()
