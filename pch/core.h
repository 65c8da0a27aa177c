/* Precompiled for the library, with -Db_pch=true. Each source still includes what it uses. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
