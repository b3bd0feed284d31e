#include "label_view.h"

#include "core/labels/label_files.h"
#include "core/model/tracking_number.h"
#include "core/tables/files.h"
#include "crop_editor.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/result_bar.h"

#include "ui/widgets/form_state.h"
#include <QPushButton>

namespace postdesk {

LabelView::LabelView(Workspace &workspace)
    : m_workspace(workspace),
      m_paper(new Choice("paper", Tr::tr("Paper"),
                         {labelOf(Paper::FourBySix), labelOf(Paper::Letter),
                          labelOf(SheetPosition::TopHalf), labelOf(SheetPosition::BottomHalf)})),
      m_preview(new CropEditor),
      m_state(namedLabel("labelState")),
      m_print(actionButton(
          "print", Tr::tr("Print (Ctrl+P)"), QKeySequence::Print, [this] { print(); }, "primary")),
      m_crop(actionButton("crop", {}, {}, [this] { toggleCrop(); })),
      m_email(actionButton("saveEmail", Tr::tr("Email…"), Qt::CTRL | Qt::Key_M,
                           [this] {
                               save("eml", [this] {
                                   return labelAsEmail(
                                       m_record, m_workspace.settings.shopAddresses().value(0));
                               });
                           })),
      m_next(actionButton("nextPage", {}, {}, [this] {
          m_page = (m_page + 1) % int(m_label.pages.size());
          showPage();
      }))
{
    QPushButton *savePdf = actionButton("savePdf", Tr::tr("Save…"), QKeySequence::Save, [this] {
        // What cannot be drawn is saved as it came.
        if (m_document)
            save("pdf", [this] {
                return m_record.id.isEmpty() || !m_options.crops.isEmpty() ? asPdf(m_label.pages)
                                                                           : labelAsPdf(m_bytes);
            });
        else
            save(endingOf(formatOf(m_bytes)), [this] { return m_bytes; });
    });
    setLayout(column(space::small, {m_state, m_preview, m_paper,
                                    flow({m_print, savePdf, m_email, m_crop, m_next})}));
    leaveOutOfState(*this);
    connect(m_paper, &Choice::changed, this, &LabelView::render);
}

void LabelView::showRecord(const LabelRecord &record)
{
    m_record = record;
    m_options = {.tracking = record.issued.tracking,
                 .expectsBarcode = !record.file(LabelFile::Role::Label).isEmpty()};
    open(record.printable().isEmpty() ? record.file(LabelFile::Role::UnreadReply)
                                      : record.printable());
}

void LabelView::showFile(const QByteArray &bytes)
{
    m_record = {};
    m_options = {};
    open(bytes);
}

void LabelView::showDocument(const QByteArray &bytes)
{
    showFile(bytes);
    m_paper->setIndex(1);
}

void LabelView::open(const QByteArray &bytes)
{
    m_bytes = bytes;
    m_page = 0;
    const PrintSetup setup = m_workspace.settings.printSetup();
    {
        const QSignalBlocker quiet(m_paper);
        m_paper->setIndex(setup.paper == Paper::FourBySix ? 0 : 1 + int(setup.position));
    }
    const auto document = LabelDocument::open(bytes);
    m_document = document.value_or(nullptr);
    render();
    if (!document)
        showBar(m_state, document.error().message, "errorBar");
}

void LabelView::render()
{
    m_options.paper = m_paper->index() == 0 ? Paper::FourBySix : Paper::Letter;
    m_options.position = SheetPosition(std::max(0, m_paper->index() - 1));
    m_options.dpi = m_options.paper == Paper::Letter ? 300 : m_workspace.settings.printSetup().dpi;
    const auto label = m_document ? renderLabel(*m_document, m_options) : RenderedLabel();
    m_label = label.value_or(RenderedLabel());
    m_warned = false;
    const bool drawn = !m_label.pages.isEmpty();
    m_print->setEnabled(drawn);
    m_print->setText(Tr::tr("Print (Ctrl+P)"));
    m_crop->setEnabled(drawn);
    m_email->setVisible(drawn && !m_record.id.isEmpty());
    showPage();

    const QString scans =
        m_label.barcodes().isEmpty()
            ? QString()
            : Tr::tr("The barcode scans: %1").arg(spacedNumber(m_label.barcodes().first()));
    if (!label || !m_label.warning.isEmpty())
        showBar(m_state,
                label ? joinFilled(QStringList{m_label.warning} + m_label.notes, "\n")
                      : label.error().message,
                "errorBar");
    else
        showBar(m_state, joinFilled(QStringList{scans} + m_label.notes, "\n"),
                m_label.notes.isEmpty() ? "goodBar" : "cautionBar");
}

void LabelView::showPage()
{
    const PrintPage page = m_label.pages.value(m_page);
    m_preview->showPage(page.dots, QSizeF(page.dots.size()) / page.dpi, {});
    m_crop->setText(Tr::tr("Crop"));
    m_next->setVisible(m_label.pages.size() > 1);
    m_next->setText(Tr::tr("Page %1 of %2").arg(m_page + 1).arg(m_label.pages.size()));
}

void LabelView::toggleCrop()
{
    if (const auto &crop = m_preview->crop()) {
        m_options.crops[m_page] = *crop;
        render();
        return;
    }
    m_preview->showPage(m_document->render(m_page, 100), m_document->pageSize(m_page),
                        m_label.pages[m_page].crop);
    m_preview->setFocus();
    m_crop->setText(Tr::tr("Done"));
    showBar(m_state,
            Tr::tr("Drag a new frame, or move it with the arrow keys; Shift resizes, and R turns. "
                   "The thick edge is the top."),
            "infoBar");
}

void LabelView::print()
{
    if (m_preview->crop())
        toggleCrop();
    if (m_label.pages.isEmpty() || m_printing)
        return;
    if (!m_label.warning.isEmpty() && !std::exchange(m_warned, true)) {
        m_print->setText(Tr::tr("Print anyway"));
        return;
    }
    m_printing = printLabel(*this, m_workspace.settings.printSetup(), m_label);
    m_printing->then([this](const Result<void> &outcome) {
        m_printing.reset();
        if (outcome)
            showBar(m_state,
                    joinFilled(QStringList{Tr::tr("Sent to the printer.")} + m_label.notes, "\n"),
                    "goodBar");
        else
            showBar(m_state,
                    Tr::tr("%1 The label is kept, and printing it again costs nothing.")
                        .arg(outcome.error().message),
                    "errorBar");
        if (outcome)
            emit printed();
    });
}

void LabelView::printIfReady()
{
    if (!m_workspace.settings.printSetup().printerFor(m_options.paper).isEmpty())
        print();
}

void LabelView::save(const QString &ending, const std::function<Result<QByteArray>()> &content)
{
    const QString name =
        m_record.issued.tracking.isEmpty() ? "label" : bareNumber(m_record.issued.tracking);
    chooseSavePath(*this, Tr::tr("Save the label"), name + u'.' + ending,
                   [this, content](const QString &path) {
                       const auto saved = content().and_then(
                           [&path](const QByteArray &bytes) { return writeFile(path, bytes); });
                       showResult(m_state, saved, Tr::tr("Saved as %1.").arg(path));
                   });
}

} // namespace postdesk
