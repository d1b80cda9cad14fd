/**
 * States in and results out: state tables, and results as JSON lines, CSV or a stream table. Tables
 * are read and written a row at a time.
 */
package org.fugax.table;
