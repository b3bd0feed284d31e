// A label as an email that is ready to send (RFC 5322).
#pragma once

#include "core/model/counter_setup.h"
#include "core/model/label.h"
#include "renderers.h"

namespace postdesk {

/// One mail, for one label or for the boxes of one return.
struct LabelMail {
    QList<LabelRecord> labels;
    Address shop;
    QString to;
    /// System is the language of the window.
    Language language = Language::System;
    /// The shop's own.
    QString instructions;

    QString subject() const;
    QString text() const;
};

/// Each label as a PDF, then its QR code and papers, under the names that the customer sees.
Reply<QList<NamedFile>> attachmentsOf(const QList<LabelRecord> &labels, const Renderer &render);

QByteArray draftOf(const LabelMail &mail, const QList<NamedFile> &attachments,
                   const QDateTime &now);

bool isMailAddress(const QString &email);

/// An unsent message to the customer, with `pdf` attached and what to do with it.
QByteArray emailWith(const QByteArray &pdf, const LabelRecord &record, const Address &shop,
                     const QDateTime &now);

} // namespace postdesk
