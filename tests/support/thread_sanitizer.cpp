// Shows the thread sanitizer that a queued call runs after it was posted. It cannot see Qt's own locks.
#ifdef __SANITIZE_THREAD__

#include <QObject>

#include <sanitizer/tsan_interface.h>

// The linker puts the second in the place of the first, which is QMetaObject::invokeMethodImpl().
bool realInvoke(QObject *, QtPrivate::QSlotObjectBase *, Qt::ConnectionType, void *) asm("__real_" RAMPSOAK_INVOKE);
bool invoke(QObject *, QtPrivate::QSlotObjectBase *, Qt::ConnectionType, void *) asm("__wrap_" RAMPSOAK_INVOKE);

bool invoke(QObject *receiver, QtPrivate::QSlotObjectBase *slot, Qt::ConnectionType type, void *result)
{
    __tsan_release(receiver);
    return realInvoke(receiver, slot, type, result);
}

namespace {

/// `data` begins with the receiver.
bool beforeEvent(void **data)
{
    __tsan_acquire(data[0]);
    return false;
}

const bool isWatching = QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEvent);

} // namespace

#endif
