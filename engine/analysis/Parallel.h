#pragma once

#include "engine/model/Cancel.h"

#include <algorithm>
#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

namespace opday
{

/// `threads`, or one for each core if it is 0.
inline int threadCount(int threads)
{
    return threads > 0 ? threads : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

/// Computes items 0 to `count` - 1 on several threads, and hands them over in order, so that the result does not
/// depend on the number of threads. Only a bounded number of items is held at a time.
///
/// Each thread calls `makeWorker()` once, and then `worker(index, stop)` for its items. `consume(index, item)` is
/// called from any of the threads, but one call at a time. The first exception stops the rest and is thrown again
/// here; a stop throws Cancelled.
template <typename MakeWorker, typename Consume>
void parallelInOrder(int count, int threads, const std::stop_token& stop, const MakeWorker& makeWorker,
                     const Consume& consume)
{
    using Item = decltype(makeWorker()(0, stop));
    threads = std::clamp(threadCount(threads), 1, std::max(count, 1));
    const int window = 256 * threads;

    std::stop_source abort;
    const std::stop_callback forward(stop, [&] { abort.request_stop(); });
    std::mutex mutex;
    std::condition_variable_any hasRoom;
    std::map<int, Item> finished;
    int taken = 0;
    int consumed = 0;
    std::exception_ptr failure;

    const auto work = [&] {
        const std::stop_token aborted = abort.get_token();
        std::unique_lock lock(mutex, std::defer_lock);
        try {
            auto worker = makeWorker();
            lock.lock();
            for (;;) {
                hasRoom.wait(lock, aborted, [&] { return taken - consumed < window; });
                if (taken == count)
                    return;
                throwIfStopped(aborted);
                const int index = taken++;
                lock.unlock();
                Item item = worker(index, aborted);
                lock.lock();
                finished.emplace(index, std::move(item));
                while (!failure && !finished.empty() && finished.begin()->first == consumed) {
                    auto next = finished.extract(finished.begin());
                    consume(consumed++, std::move(next.mapped()));
                }
                hasRoom.notify_all();
            }
        } catch (...) {
            if (!lock.owns_lock())
                lock.lock();
            if (!failure)
                failure = std::current_exception();
            lock.unlock();
            abort.request_stop();
        }
    };

    {
        std::vector<std::jthread> helpers;
        for (int thread = 1; thread < threads; ++thread)
            helpers.emplace_back(work);
        work();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace opday
