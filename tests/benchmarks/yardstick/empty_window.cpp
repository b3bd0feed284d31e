// What starting is measured against: a window of Postdesk's size that exits once it is painted.
#include <QApplication>
#include <QMainWindow>
#include <QTimer>

class EmptyWindow : public QMainWindow
{
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QTimer::singleShot(0, &QCoreApplication::quit);
    }
};

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    EmptyWindow window;
    window.resize(1240, 680);
    window.show();
    return QApplication::exec();
}
