/* The options of a JVM that we start, on every platform. */
{"-Xrs", NULL}, /* The console's signals are the host's. */
{"-Xms16m", NULL},
{"-Xmx256m", NULL},
{"-XX:+UseSerialGC", NULL},
{"-XX:-UsePerfData", NULL},   /* It would make a temporary file. */
{"-XX:-PrintWarnings", NULL}, /* They would bypass on_print. */
{"-Dfugax.ownJvm=true", NULL}, /* The editor may then choose Swing's look. */
{"--enable-native-access=ALL-UNNAMED", NULL},
