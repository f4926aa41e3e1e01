// One station on a bus: finding out what it is, and reading it through its model.
#pragma once

#include "base/progress.h"
#include "bus/bus.h"
#include "bus/read_plan.h"
#include "bus/trait_store.h"
#include "model/catalog.h"

namespace rampsoak {

struct ReadOptions {
    Priority priority = Priority::Command;
    int attempts = 3;
    std::optional<Duration> firstPatience; ///< For the first attempt. Later ones get the whole timeout.
    bool mayGrow = true;                   ///< To tell its reply from a late one. Otherwise it waits for that.
    bool skipsRefused = false;             ///< A register that the unit refuses is left out, and is no error.
};

/// A handle that is cheap to copy, for use on the bus's thread.
struct Device {
    Bus *bus = nullptr;
    int station = 0;
    ModelPtr model;             ///< Null for an unknown device.
    bool recognised = false;    ///< Its registers fit the model. Otherwise it is never written to.
    bool trustInferred = false; ///< The user has confirmed the model's inferred registers.
    QString unfinishedFile;     ///< Keeps the segments whose writing broke off.
    QString downloadsFile;      ///< Keeps the recipes that its groups were made from.
    QString orderFile;          ///< Tells the recorder of a labelled run that is about to start.
    QString planFile;           ///< There while a start is planned.
    bool isStartable = false;   ///< An engine records it and may write to it, and so would make a planned start.
    AccessLevel needs = AccessLevel::Engineer; ///< Work that others may do says so before it takes its lease.
    QString user;                              ///< For the audit trail. Empty for the system's.
    QString trialFile;      ///< There while the unit holds a trial's settings. Only a stop is then written to it.
    bool isOfTrial = false; ///< This is the trial itself, or the work that puts its settings back.
    std::shared_ptr<TraitStore> traits = std::make_shared<TraitStore>();
    /// What the user was shown before agreeing to this piece of work. It writes nothing unless that still holds.
    Registers shown;
    /// Shared by all copies within one piece of work, which keeps its lease from its first write to its end. With none,
    /// each write path has a lease for as long as it works.
    std::shared_ptr<std::shared_ptr<Lease>> work;
    Registers readAhead; ///< Read along with its identification, for the one procedure that asked for that.
};

/// One request, repeated as the options allow.
Task<Result<Registers>> readSpan(Device device, Span span, ReadOptions options);
/// All of the registers or none. What is read in passing between them is left out. Reads that the unit refuses are
/// split until it takes them, which its traits then keep.
Task<Result<Values>> readValues(Device device, std::set<int> addresses, ReadOptions options = {},
                                Progress progress = {});
/// Reads them in place of what `values` holds.
Task<Result<>> refresh(Device device, Values &values, std::set<int> addresses, ReadOptions options = {},
                       Progress progress = {});

/// For work that is going to write. It lasts while the result is kept, or else to the end of the piece of work.
Task<Result<std::shared_ptr<Lease>>> takeLease(Device device);
/// Takes the lease, reads what `device.shown` holds, and fails if that has changed.
Task<Result<>> checkUnchanged(Device device, Progress progress = {});

std::set<int> addressesIn(const Registers &registers);
/// Leaves out the roles that the model lacks.
std::set<int> addressesOf(const Model &model, const std::vector<Role> &roles);

/// Whether the registers that have been read say that this is the model's family.
bool hasSignature(const Values &values, int station);

/// What a procedure is going to read anyway.
using ReadAhead = std::set<int> (*)(const Model &);

/// Reads only. A device that fits no model is no error: it gets `named` as its model, if that is given, and stays
/// unrecognised. One that is clearly of another family than `named` is an error. `place` has the station with its files
/// and traits, which are dropped if they are of another model.
Task<Result<Device>> identify(Device place, Catalog catalog, ModelPtr named = {}, ReadOptions options = {},
                              ReadAhead ahead = nullptr);
/// For a station of which nothing is kept.
Task<Result<Device>> identify(Bus &bus, Catalog catalog, int station, ModelPtr named = {}, ReadOptions options = {});

/// The error for work that needs a model, or a recognised one.
Error unknownDevice(int station);

} // namespace rampsoak
