// What comes out of a printer, read with other programs than Postdesk.
#pragma once

#include "core/labels/label_renderer.h"

#include <QTcpServer>

namespace postdesk::test {

/// What zbar reads from the picture.
QString zbarText(const QImage &picture);

/// The dots of each label in a job, from ^GFA bands or a ~DG raster.
QList<QImage> imagesInZpl(const QByteArray &job);

/// The first page of a job from the CUPS driver that `driver` names: Zebra, DYMO, Brother QL or
/// PCL.
QImage dotsOfJob(const QByteArray &job, const QString &driver);

/// Around all that is dark.
QRect inkOf(const QImage &picture);

/// Takes raw jobs on loopback, as a network printer does.
class FakePrinter : public QTcpServer
{
public:
    FakePrinter();

    QString address() const { return QString("zpl://127.0.0.1:%1").arg(serverPort()); }

    /// Those that have ended.
    QByteArrayList jobs;
};

/// Saves it if POSTDESK_PICTURES names a folder.
void keepPicture(const QImage &picture, const QString &name);

} // namespace postdesk::test
