// A serial scale on a real pseudo-terminal, behind a link that stays as a device's name does.
#pragma once

#include <QSocketNotifier>
#include <QString>

#include <QFile>
#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <memory>
#include <termios.h>
#include <unistd.h>

namespace postdesk::test {

class FakeScale
{
public:
    explicit FakeScale(QString link) : port(std::move(link)) { plugIn(); }
    ~FakeScale() { unplug(); }
    Q_DISABLE_COPY_MOVE(FakeScale)

    void plugIn()
    {
        m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
        if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0
            || !QFile::link(ptsname(m_master), port))
            qFatal("No pseudo-terminal.");
        m_notifier = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
        QObject::connect(m_notifier.get(), &QSocketNotifier::activated, m_notifier.get(), [this] {
            std::array<char, 64> bytes{};
            const QByteArray request(
                bytes.data(), std::max<ssize_t>(0, read(m_master, bytes.data(), bytes.size())));
            termios line{};
            const bool isHeard =
                speed == B0 || (tcgetattr(m_master, &line) == 0 && cfgetospeed(&line) == speed);
            if (isHeard && request.contains('W')
                && write(m_master, reply.constData(), reply.size()) > 0)
                lastRequest = request;
        });
    }

    void unplug()
    {
        m_notifier.reset();
        close(std::exchange(m_master, -1));
        QFile::remove(port);
    }

    QString port;
    QByteArray reply;
    /// It answers at this speed only. B0 is any.
    speed_t speed = B0;
    QByteArray lastRequest;

private:
    int m_master = -1;
    std::unique_ptr<QSocketNotifier> m_notifier;
};

} // namespace postdesk::test
