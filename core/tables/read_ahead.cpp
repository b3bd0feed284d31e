#include "read_ahead.h"

#include <QScopeGuard>
#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>

namespace postdesk {

namespace {

class RowQueue
{
public:
    /// Waits for room. False once it is closed.
    bool put(QList<SheetRow> rows)
    {
        constexpr size_t mostWaiting = 4;
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_isClosed || m_batches.size() < mostWaiting; });
        m_batches.push_back(std::move(rows));
        m_changed.notify_all();
        return !m_isClosed;
    }

    /// Waits for rows. Nothing once it is closed and empty.
    std::optional<QList<SheetRow>> take()
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [this] { return m_isClosed || !m_batches.empty(); });
        if (m_batches.empty())
            return {};
        QList<SheetRow> rows = std::move(m_batches.front());
        m_batches.pop_front();
        m_changed.notify_all();
        return rows;
    }

    void close()
    {
        const std::scoped_lock lock(m_mutex);
        m_isClosed = true;
        m_changed.notify_all();
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<QList<SheetRow>> m_batches;
    bool m_isClosed = false;
};

} // namespace

Result<void> forEachRowReadAhead(const DelimitedText &text, const RowVisitor &visit)
{
    constexpr qsizetype batchSize = 500;
    RowQueue queue;
    auto parsing = std::async(std::launch::async, [&] {
        const auto closing = qScopeGuard([&queue] { queue.close(); });
        QList<SheetRow> rows;
        auto parsed = text.forEachRow([&](SheetRow &&row) {
            rows.append(std::move(row));
            return rows.size() < batchSize || queue.put(std::exchange(rows, {}));
        });
        queue.put(std::move(rows));
        return parsed;
    });
    const auto closing = qScopeGuard([&queue] { queue.close(); });
    while (auto rows = queue.take()) {
        for (SheetRow &row : *rows) {
            if (!visit(std::move(row)))
                return {};
        }
    }
    return parsing.get();
}

} // namespace postdesk
