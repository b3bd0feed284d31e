# Uncompressed, so that the tables are read where they lie.
file(GLOB data RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS prices/* places/*)
qt_add_library(postdesk_data STATIC)
qt_add_resources(postdesk_data data PREFIX / FILES ${data} OPTIONS --no-compress)

file(GLOB customs RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS customs/* mailability/*)
qt_add_resources(postdesk_data customs PREFIX / FILES ${customs})

file(GLOB looks RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS icons/* *.qss)
qt_add_library(postdesk_looks STATIC)
qt_add_resources(postdesk_looks looks PREFIX / FILES ${looks})

# Help shows the manual, and the notices that it links to.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(postdesk_looks manual PREFIX / BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/NOTICES.md)
