// Asks what a package holds.
#pragma once

#include "core/model/inside.h"
#include <QWidget>

class QComboBox;

namespace postdesk {

class ContentsQuestion : public QWidget
{
public:
    explicit ContentsQuestion(const std::function<void()> &changed);

    Inside answer() const;
    void setAnswer(Inside answer);
    /// For F3. “No” comes first.
    void takeNextAnswer();

private:
    QComboBox *m_answers;
};

} // namespace postdesk
