/**
 * The package file: reads it, checks it and resolves it against the compound database. Every error
 * names the file, the line and the key.
 */
package org.fugax.definition;
