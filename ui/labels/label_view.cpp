#include "label_view.h"

#include "core/model/tracking_number.h"
#include "crop_editor.h"
#include "ui/widgets/choice.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/look.h"
#include "ui/widgets/parts.h"

#include "core/labels/half_sheets.h"
#include "core/labels/label_saving.h"
#include "core/model/label_facts.h"
#include "mail_dialog.h"
#include "ui/widgets/form_state.h"
#include "ui/widgets/printing.h"
#include <QPushButton>

namespace postdesk {

namespace {

QString whatScans(const RenderedLabel &label)
{
    const auto scanning = std::ranges::count_if(
        label.pages, [](const PrintPage &page) { return !page.barcodes.isEmpty(); });
    if (scanning > 1)
        return Tr::tr("%1 pages have a barcode that scans.").arg(scanning);
    return scanning == 0
               ? QString()
               : Tr::tr("The barcode scans: %1").arg(spacedNumber(label.barcodes().first()));
}

} // namespace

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
                           [this] { (new MailDialog(*this, m_workspace, m_records))->open(); })),
      m_next(actionButton("nextPage", {}, {},
                          [this] {
                              m_page = (m_page + 1) % int(m_label.pages.size());
                              showPage();
                          })),
      m_stop(actionButton("stopDrawing", Tr::tr("Cancel"), {}, [this] {
          showDrawn(badInput(Tr::tr("Reading the file was canceled.")));
      }))
{
    QPushButton *savePdf =
        actionButton("savePdf", Tr::tr("Save…"), QKeySequence::Save, [this] { saveLabel(); });
    setLayout(column(space::small, {m_state, m_preview, m_paper,
                                    flow({m_print, savePdf, m_email, m_crop, m_next, m_stop})}));
    leaveOutOfState(*this);
    connect(m_paper, &Choice::changed, this, [this] {
        m_options.crops.clear();
        render();
    });
}

int LabelView::usualPaper() const
{
    const PrintSetup setup = m_workspace.settings.printSetup();
    return setup.paper == Paper::FourBySix ? 0 : 1 + int(setup.position);
}

/// A label that was to be printed still is.
void LabelView::letGo()
{
    if (std::exchange(m_printsWhenDrawn, false))
        startPrinting();
    m_printing.clear();
}

void LabelView::showRecords(const QList<LabelRecord> &records)
{
    letGo();
    m_records = records;
    m_options = {.tracking = records.first().issued.tracking,
                 .expectsBarcode = hasReadableBarcode(records.first())};
    open(filesToPrint(records), usualPaper());
}

void LabelView::showFiles(const QList<NamedFile> &files)
{
    letGo();
    m_records.clear();
    m_options = {};
    open(files, usualPaper());
}

void LabelView::showDocument(const QByteArray &bytes)
{
    letGo();
    m_records.clear();
    m_options = {};
    open({{{}, bytes}}, 1);
}

void LabelView::open(const QList<NamedFile> &files, int paper)
{
    m_files = files;
    m_page = 0;
    const QSignalBlocker quiet(m_paper);
    m_paper->setIndex(paper);
    render();
}

void LabelView::render()
{
    m_options.paper = m_paper->index() == 0 ? Paper::FourBySix : Paper::Letter;
    m_options.position = SheetPosition(std::max(0, m_paper->index() - 1));
    m_options.dpi = m_options.paper == Paper::Letter ? 300 : m_workspace.settings.printSetup().dpi;
    m_label = {};
    m_warned = false;
    m_drawingWhole.reset();
    m_print->setText(Tr::tr("Print (Ctrl+P)"));
    m_print->setEnabled(true);
    m_crop->setEnabled(false);
    m_email->setVisible(!m_records.isEmpty());
    m_stop->show();
    showPage();
    showBar(m_state, Tr::tr("Reading the label…"), "infoBar");
    RenderOptions watched = m_options;
    watched.progress = [this](int done, int count) {
        if (count > 1)
            m_state->setText(Tr::tr("Reading %1 of %2…").arg(done + 1).arg(count));
    };
    m_drawing = renderFiles(m_files, watched, renderApart);
    m_drawing->then([this](const Result<RenderedLabel> &label) { showDrawn(label); });
}

void LabelView::showDrawn(const Result<RenderedLabel> &label)
{
    m_drawing.reset();
    m_label = label.value_or(RenderedLabel());
    m_page = m_page < m_label.pages.size() ? m_page : 0;
    m_stop->hide();
    m_paper->setEnabled(m_label.zpl.isEmpty() || !m_label.pages.isEmpty());
    m_print->setEnabled(!m_label.isEmpty());
    m_crop->setEnabled(!m_label.pages.isEmpty());
    m_email->setVisible(!m_label.pages.isEmpty() && !m_records.isEmpty());
    showPage();

    QStringList notes = m_label.notes;
    if (!m_label.zpl.isEmpty())
        notes.append(zplIsUnchecked());
    if (!label || !m_label.warning.isEmpty())
        showBar(m_state,
                label ? joinFilled(QStringList{m_label.warning} + notes, "\n")
                      : label.error().message,
                "errorBar");
    else
        showBar(m_state, joinFilled(QStringList{whatScans(m_label)} + notes, "\n"),
                notes.isEmpty() ? "goodBar" : "cautionBar");
    if (std::exchange(m_printsWhenDrawn, false))
        print();
}

void LabelView::showPage()
{
    const PrintPage page = m_label.pages.value(m_page);
    m_preview->showPage(page.dots, QSizeF(page.dots.size()) / page.dpi, {});
    m_crop->setText(Tr::tr("Crop"));
    m_next->setVisible(m_label.pages.size() > 1);
    m_next->setText(Tr::tr("Next page (%1 of %2)").arg(m_page + 1).arg(m_label.pages.size()));
}

void LabelView::toggleCrop()
{
    if (const auto &crop = m_preview->crop()) {
        m_options.crops[m_page] = *crop;
        render();
        return;
    }
    const PrintPage shown = m_label.pages[m_page];
    m_drawingWhole = renderApart(m_files[shown.file].bytes, {.dpi = 100, .wholePages = true});
    m_drawingWhole->then([this, shown](const Result<RenderedLabel> &whole) {
        if (!whole) {
            showBar(m_state, whole.error().message, "errorBar");
            return;
        }
        const PrintPage page = whole->pages.value(shown.filePage);
        m_preview->showPage(page.dots, QSizeF(page.dots.size()) / page.dpi, shown.crop);
        m_preview->setFocus();
        m_crop->setText(Tr::tr("Done"));
        showBar(m_state,
                Tr::tr("Drag a new frame, or move it with the arrow keys; Shift resizes, and R "
                       "turns. The thick edge is the top."),
                "infoBar");
    });
}

void LabelView::print()
{
    if (m_preview->crop())
        toggleCrop();
    m_printsWhenDrawn = m_drawing != nullptr;
    if (!m_label.isEmpty())
        startPrinting();
}

void LabelView::startPrinting()
{
    if (m_printing)
        return;
    m_printing =
        printJob(*this, m_workspace.settings.printSetup(), {m_files, m_options, m_label, m_warned})
            .release();
    m_printing->setParent(this);
    m_printing->then([this, job = m_printing.data()](const Result<QString> &outcome) {
        job->deleteLater();
        const bool isOnShow = job == m_printing && isVisible();
        if (job == m_printing)
            finishPrinting(outcome);
        if (!outcome && !isOnShow && outcome.error().field != QLatin1String(printingCanceled))
            inform(*window(), "warning", Tr::tr("Postdesk"),
                   Tr::tr("A label did not print. %1").arg(outcome.error().message));
    });
}

void LabelView::finishPrinting(const Result<QString> &outcome)
{
    m_printing.clear();
    if (outcome) {
        showBar(m_state, joinFilled(QStringList{*outcome} + m_label.notes, "\n"), "goodBar");
        emit printed();
        return;
    }
    if (outcome.error().field == QLatin1String(printingWarned)) {
        m_warned = true;
        m_print->setText(Tr::tr("Print anyway"));
    }
    showBar(m_state,
            m_records.isEmpty()
                ? outcome.error().message
                : Tr::tr("%1 The label is kept, and printing it again costs nothing.")
                      .arg(outcome.error().message),
            "errorBar");
    emit printingFailed();
}

void LabelView::printIfReady()
{
    if (!m_workspace.settings.printSetup().printerFor(m_options.paper).isEmpty())
        print();
}

void LabelView::saveLabel()
{
    // What cannot be drawn is saved as it came, and so is a label that was bought here.
    const QByteArray first = m_files.first().bytes;
    const bool isAsItCame = m_files.size() == 1
                            && ((!m_drawing && m_label.pages.isEmpty())
                                || (!m_records.isEmpty() && m_options.crops.isEmpty()));
    if (m_drawing && !isAsItCame)
        return;
    RenderedLabel shown = m_label;
    shown.pages = onHalfSheets(shown.pages, m_options.position);
    const QString name =
        m_records.isEmpty() ? QString() : bareNumber(m_records.first().issued.tracking);
    const QString ending =
        !m_drawing && m_label.pages.isEmpty() ? endingOf(formatOf(first)) : QString("pdf");
    chooseSavePath(*this, Tr::tr("Save the label as PDF, PNG, TIF, JPG or ZPL"),
                   (name.isEmpty() ? "label" : name) + u'.' + ending,
                   [=, this, options = m_options](const QString &path) {
                       m_saving = isAsItCame ? saveLabelFile(first, path, options, renderApart)
                                             : saveInBackground(shown, path);
                       m_saving->then([this](const Result<QStringList> &paths) {
                           showPrinted(m_state, paths.map([](const QStringList &saved) {
                               return Tr::tr("Saved as %1.").arg(saved.join(", "));
                           }));
                       });
                   });
}

} // namespace postdesk
