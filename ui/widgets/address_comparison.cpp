#include "address_comparison.h"

#include "choice.h"
#include "look.h"
#include "parts.h"

#include "form_state.h"
#include <QApplication>
#include <QTextEdit>

namespace postdesk {

namespace {

QTextEdit *addressPane(const QString &name, const QString &accessibleName)
{
    auto *pane = new QTextEdit;
    pane->setObjectName(name);
    pane->setAccessibleName(accessibleName);
    pane->setReadOnly(true);
    pane->setFocusPolicy(Qt::ClickFocus);
    pane->setFixedHeight(pane->fontMetrics().lineSpacing() * 7);
    return pane;
}

/// Marks the words that `other` lacks. Capitals and full stops are no change.
void writeMarked(QTextEdit &pane, const Address &address, const Address &other,
                 const QTextCharFormat &mark)
{
    const auto bare = [](const QString &text) { return text.toUpper().remove(u'.').remove(u','); };
    QStringList unmatched = bare(other.lines().join(u' ')).split(u' ');
    pane.clear();
    QTextCursor cursor(pane.document());
    for (const QString &line : address.lines()) {
        if (!cursor.atStart())
            cursor.insertBlock();
        for (const QString &word : line.split(u' ')) {
            if (!cursor.atBlockStart())
                cursor.insertText(" ", {});
            cursor.insertText(word, unmatched.removeOne(bare(word)) ? QTextCharFormat() : mark);
        }
    }
}

} // namespace

AddressComparison::AddressComparison()
    : m_typedText(addressPane("typed", Tr::tr("As typed"))),
      m_correctedText(addressPane("corrected", Tr::tr("Corrected"))),
      m_choice(new Choice("version", Tr::tr("Which to use"),
                          {Tr::tr("Keep as typed"), Tr::tr("Use corrected")}))
{
    m_choice->setIndex(1);
    leaveOutOfState(*this);
    setLayout(column(
        space::small,
        {equalRow(
             {group(column(space::tight, {plainLabel(Tr::tr("As typed"), "strong"), m_typedText})),
              group(column(space::tight,
                           {plainLabel(Tr::tr("Corrected"), "strong"), m_correctedText}))}),
         m_choice}));
}

void AddressComparison::compare(const Address &typed, const Address &corrected)
{
    if (std::exchange(m_typed, typed) != typed)
        m_choice->setIndex(1);
    m_corrected = corrected;
    const Colours colours(QApplication::palette());
    QTextCharFormat removed;
    removed.setFontStrikeOut(true);
    removed.setBackground(colours.cautionTint);
    QTextCharFormat added;
    added.setFontWeight(QFont::Bold);
    added.setFontUnderline(true);
    added.setBackground(colours.goodTint);
    writeMarked(*m_typedText, typed, corrected, removed);
    writeMarked(*m_correctedText, corrected, typed, added);
}

const Address &AddressComparison::chosen() const
{
    return m_choice->index() == 0 ? m_typed : m_corrected;
}

void AddressComparison::chooseOther()
{
    m_choice->setIndex(1 - m_choice->index());
}

} // namespace postdesk
