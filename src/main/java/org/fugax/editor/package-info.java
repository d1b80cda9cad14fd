/**
 * The package editor. A Session holds the draft, a PackageDocument, and needs no display; the
 * dialog and its tabs only show it. Editor is the way in, from a simulator and from the command.
 */
package org.fugax.editor;
