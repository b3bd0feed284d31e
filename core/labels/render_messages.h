// What passes between a program and postdesk-render. Both are of one version.
#pragma once

#include "label_renderer.h"
#include <QDataStream>

namespace postdesk {

/// The helper's standard error carries a line of this, the page and their count, as it begins each
/// page.
constexpr auto renderProgressMark = "page ";

struct RenderRequest {
    QByteArray bytes;
    RenderOptions options;
    bool inSpanish = false;
};

QByteArray encoded(const RenderRequest &request);
RenderRequest decodedRequest(const QByteArray &message);

QByteArray encoded(const Result<RenderedLabel> &answer);

/// Empty if the message is cut off, or is no answer.
std::optional<Result<RenderedLabel>> decodedAnswer(const QByteArray &message);

} // namespace postdesk
