// postdesk-render: draws one label file for the window, so that a hostile file can only end this
// process.
#include "core/labels/render_messages.h"
#include "startup.h"

#include <QFile>
#include <cstdio>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

using namespace postdesk;

namespace {

void limitThisProcess()
{
    // The sanitizers reserve terabytes of addresses.
#if defined(Q_OS_LINUX) && !defined(POSTDESK_SANITIZED)
    constexpr rlim_t mostMemory = rlim_t(2) * 1024 * 1024 * 1024;
    for (const auto &[resource, most] :
         {std::pair(RLIMIT_AS, mostMemory), {RLIMIT_CORE, 0}, {RLIMIT_CPU, 300}}) {
        const rlimit limit{most, most};
        setrlimit(resource, &limit);
    }
#endif
}

} // namespace

int main(int argc, char *argv[])
{
    limitThisProcess();
    QCoreApplication application(argc, argv);
    setUpApplication(application);
    QFile input;
    QFile output;
    if (!input.open(stdin, QIODevice::ReadOnly) || !output.open(stdout, QIODevice::WriteOnly))
        return 1;
    RenderRequest request = decodedRequest(input.readAll());
    if (request.inSpanish)
        applyLanguage(Language::Spanish);
    request.options.progress = [](int page, int count) {
        std::fprintf(stderr, "%s%d %d\n", renderProgressMark, page, count);
    };
    const QByteArray answer = encoded(renderLabel(request.bytes, request.options));
    return output.write(answer) == answer.size() && output.flush() ? 0 : 1;
}
