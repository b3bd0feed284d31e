#include "scale_links.h"

#include <QScopeGuard>
#include <QSerialPort>
#include <QSerialPortInfo>

#include <hidapi.h>

namespace postdesk {

namespace {

class UsbScale : public ScaleLink
{
public:
    explicit UsbScale(hid_device *device) : m_device(device) { hid_set_nonblocking(device, 1); }
    ~UsbScale() override { hid_close(m_device); }
    Q_DISABLE_COPY_MOVE(UsbScale)

    bool answersEveryPoll() const override { return false; }

    std::optional<ScaleReading> poll() override
    {
        std::optional<ScaleReading> newest;
        std::array<unsigned char, 64> report{};
        for (int count = 0; count < 100; ++count) {
            const int size = hid_read(m_device, report.data(), report.size());
            if (size <= 0)
                return size < 0 ? ScaleReading() : newest;
            // The first report after opening can be from before the scale went to sleep.
            if (const auto reading =
                    parseHidReport({reinterpret_cast<const char *>(report.data()), size});
                reading && std::exchange(m_heardOne, true))
                newest = reading;
        }
        return newest;
    }

private:
    hid_device *m_device;
    bool m_heardOne = false;
};

bool isScale(const hid_device_info &device)
{
    constexpr int scaleUsagePage = 0x8D;
    return device.usage_page == scaleUsagePage;
}

Result<std::unique_ptr<ScaleLink>> openUsb()
{
    hid_device_info *devices = hid_enumerate(0, 0);
    const auto freeing = qScopeGuard([devices] { hid_free_enumeration(devices); });
    QString problem = Tr::tr("No USB scale was found. Plug it in and switch it on.");
    for (const hid_device_info *device = devices; device; device = device->next) {
        if (!isScale(*device))
            continue;
        if (hid_device *opened = hid_open_path(device->path))
            return std::make_unique<UsbScale>(opened);
        problem = Tr::tr("A USB scale was found, but may not be opened. Install Postdesk's udev "
                         "rule, and plug it in again.");
    }
    return serviceFailure(problem);
}

class SerialScale : public ScaleLink
{
public:
    explicit SerialScale(const ScaleSetup &setup) : m_setup(setup), m_port(setup.port) {}

    Result<void> open()
    {
        if (m_setup.port.isEmpty())
            return serviceFailure(
                serialPortNames().isEmpty()
                    ? Tr::tr(
                          "Enter the scale's port. None was found, so check that it is plugged in.")
                    : Tr::tr("Enter the scale's port. This computer has: %1.")
                          .arg(serialPortNames().join(", ")));
        const bool isOpen = m_port.open(QIODevice::ReadWrite);
        if (m_port.error() == QSerialPort::DeviceNotFoundError)
            return serviceFailure(Tr::tr("There is no port %1. Check that the scale is plugged in.")
                                      .arg(m_setup.port));
        if (!isOpen)
            return serviceFailure(Tr::tr("The port %1 cannot be opened: %2.")
                                      .arg(m_setup.port, m_port.errorString()));
        // Some adapters refuse this framing and pass the parity bit on, which the parsers drop.
        const bool hasParity = m_setup.framing != SerialFraming::EightNone;
        m_port.setBaudRate(m_setup.baud);
        m_port.setDataBits(hasParity ? QSerialPort::Data7 : QSerialPort::Data8);
        m_port.setParity(!hasParity                                   ? QSerialPort::NoParity
                         : m_setup.framing == SerialFraming::SevenOdd ? QSerialPort::OddParity
                                                                      : QSerialPort::EvenParity);
        m_port.clearError();
        return {};
    }

    bool answersEveryPoll() const override { return true; }

    std::optional<ScaleReading> poll() override
    {
        if (m_port.error() != QSerialPort::NoError)
            return ScaleReading();
        const bool nci = m_setup.kind == ScaleKind::Nci;
        m_received = (m_received + m_port.readAll()).right(100);
        const auto reading =
            nci ? parseNciReply(m_received) : parseToledoReply(m_received, m_setup.inKilograms);
        if (reading)
            m_received.clear();
        m_port.write(nci ? "W\r" : "W");
        return reading;
    }

private:
    ScaleSetup m_setup;
    QSerialPort m_port;
    QByteArray m_received;
};

} // namespace

Result<std::unique_ptr<ScaleLink>> openScale(const ScaleSetup &setup)
{
    if (setup.kind == ScaleKind::Usb)
        return openUsb();
    auto scale = std::make_unique<SerialScale>(setup);
    if (const auto opened = scale->open(); !opened)
        return failureOf(opened);
    return scale;
}

QStringList serialPortNames()
{
    QStringList names;
    std::ranges::transform(QSerialPortInfo::availablePorts(), std::back_inserter(names),
                           &QSerialPortInfo::systemLocation);
    return names;
}

} // namespace postdesk
