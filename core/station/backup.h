// Backup and restore of one station.
#pragma once

#include "station/restore.h"
#include "station/snapshot.h"
