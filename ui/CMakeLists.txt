file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
postdesk_library(ui SOURCES ${sources} HEADERS widget_headers
    LINKS postdesk_orders postdesk_printing postdesk_scales postdesk_looks Qt6::Widgets Qt6::Svg)
