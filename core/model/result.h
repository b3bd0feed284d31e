// What a call that can fail returns.
#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace postdesk {

struct Error {
    enum class Kind { BadInput, Store, Service };
    /// What stands in the way: this request alone, or the account or the quota, which stop others
    /// too.
    enum class Scope { Request, Account, Quota };

    Kind kind = Kind::BadInput;
    /// A sentence that tells the user what to do.
    QString message;
    /// The input at fault, named as its command-line flag, or empty.
    QString field;
    /// USPS's own code and words, when it gave any.
    QString serviceCode;
    QString serviceMessage;
    int httpStatus = 0;
    /// The request may have been carried out all the same.
    bool outcomeUnknown = false;
    /// Trying again at once might work.
    bool transient = false;
    /// A reply that could not be read and may hold a label, to be kept.
    QByteArray unreadReply;
    Scope scope = Scope::Request;
};

template <typename T>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

inline Failure badInput(const QString &message, const QString &field = {})
{
    return Failure(Error{.kind = Error::Kind::BadInput, .message = message, .field = field});
}

inline Failure storeFailure(const QString &message)
{
    return Failure(Error{.kind = Error::Kind::Store, .message = message});
}

inline Failure serviceFailure(const QString &message)
{
    return Failure(Error{.kind = Error::Kind::Service, .message = message});
}

/// The error of a step that came before the request proper, which so was never made.
inline Error beforeSending(Error error)
{
    error.outcomeUnknown = false;
    return error;
}

/// Passes on the error of a failed result.
template <typename T>
Failure failureOf(const Result<T> &result)
{
    return Failure(result.error());
}

/// The same, blaming `field`.
template <typename T>
Failure failureOf(const Result<T> &result, const QString &field)
{
    Error error = result.error();
    error.field = field;
    return Failure(error);
}

/// The error's message, or nothing.
template <typename T>
QString problemOf(const Result<T> &result)
{
    return result ? QString() : result.error().message;
}

/// Text that an error repeats back: on one line, and short.
inline QString excerpt(const QString &text)
{
    constexpr qsizetype longest = 40;
    QString line = text.left(4 * longest).simplified();
    line.removeIf([](QChar letter) { return letter.category() == QChar::Other_Control; });
    return line.size() > longest ? line.left(longest) + QChar(u'…') : line;
}

} // namespace postdesk
