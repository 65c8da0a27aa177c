/* Precompiled for the game, with -Db_pch=true. Each source still includes what it uses. */
#include <SDL.h>
