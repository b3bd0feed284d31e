// Return labels from Canada and Australia. The service has no test mode, and answers no questions.
#pragma once

#include "core/sources/label_provider.h"
#include "core/sources/live/label_failures.h"

namespace postdesk {

class MerchantProvider : public LabelProvider
{
public:
    using Unlock = std::function<Reply<void>()>;
    using Send = std::function<Reply<IssuedLabel>(const ReturnRequest &)>;

    MerchantProvider(Environment environment, Unlock unlock, Send send)
        : m_environment(environment), m_unlock(std::move(unlock)), m_send(std::move(send))
    {}

    QString id() const override
    {
        return m_environment == Environment::Practice ? "practice" : "merchant-returns";
    }
    Environment environment() const override { return m_environment; }
    LabelAbilities abilities() const override { return {.returnsFrom = {"CA", "AU"}}; }

    Result<void> check(const LabelRequest &request) const override
    {
        const auto &back = std::get<ReturnRequest>(request);
        if (back.form != Form::Box || !back.traits.empty())
            return badInput(
                Tr::tr("A return from abroad cannot declare a form or special contents."),
                back.traits.empty() ? "form" : "trait");
        return {};
    }

    Reply<Preparation> prepare(const LabelRequest & /*request*/, const QString &key) override
    {
        return onResult(m_unlock(), [key](const Result<void> &) -> Result<Preparation> {
            return Preparation{key};
        });
    }

    Reply<IssuedLabel> buy(const LabelRequest &request, const QString & /*handle*/) override
    {
        return onResult(
            m_send(std::get<ReturnRequest>(request)),
            [](const Result<IssuedLabel> &label) { return label.map_error(sortedFailure); });
    }

private:
    Environment m_environment;
    Unlock m_unlock;
    Send m_send;
};

} // namespace postdesk
