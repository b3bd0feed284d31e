#include "contents_question.h"

#include "core/shipping/shipping_rules.h"
#include "field.h"
#include "look.h"
#include "parts.h"
#include <QComboBox>

namespace postdesk {

ContentsQuestion::ContentsQuestion(const std::function<void()> &changed)
    : m_answers(dropDown("inside", contentsQuestion()))
{
    QLabel *refusal = namedLabel("hazardNote", "errorBar");
    refusal->hide();
    for (const auto &name : namesOf<Inside>())
        m_answers->addItem(labelOf(name.value));
    setLayout(column(space::tight,
                     {plainLabel(contentsQuestion() + " (F3)", "strong"), m_answers, refusal}));
    connect(m_answers, &QComboBox::currentIndexChanged, this, [this, refusal, changed] {
        showText(refusal, traitsOf(answer()).contains(Trait::Hazardous)
                              ? refusalOfHazardous().value().message
                              : QString());
        changed();
    });
}

void ContentsQuestion::takeNextAnswer()
{
    m_answers->setCurrentIndex((m_answers->currentIndex() + 1) % m_answers->count());
    reveal(*m_answers);
}

Inside ContentsQuestion::answer() const
{
    return Inside(m_answers->currentIndex());
}

void ContentsQuestion::setAnswer(Inside answer)
{
    m_answers->setCurrentIndex(int(answer));
}

} // namespace postdesk
