#include "practice_bar.h"

#include "core/model/quote_text.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include <QPushButton>

namespace postdesk {

QWidget *practiceBar(Settings &settings)
{
    QLabel *notice = namedLabel("practiceBanner");
    notice->setText(practiceNotice());
    notice->setAlignment(Qt::AlignCenter);
    const auto before = std::make_shared<SourceKind>(SourceKind::Offline);
    QPushButton *leave = actionButton(
        "leavePractice", Tr::tr("Leave Practice"), {},
        [&settings, before] { settings.setSource(*before); }, "slim");
    leave->setFocusPolicy(Qt::NoFocus);
    QHBoxLayout *layout = row(space::small, {notice, leave});
    layout->setStretch(0, 1);
    layout->setContentsMargins(space::small, space::tight, space::small, space::tight);
    QWidget *bar = group(layout);
    bar->setObjectName("practiceBar");
    bar->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    const auto follow = [&settings, bar, before] {
        const bool isPractice = settings.source() == SourceKind::Practice;
        if (!isPractice)
            *before = settings.source();
        // Shown with no parent yet, it would be a window.
        if (bar->parentWidget() || !isPractice)
            bar->setVisible(isPractice);
    };
    follow();
    QObject::connect(&settings, &Settings::changed, bar, follow);
    return bar;
}

} // namespace postdesk
