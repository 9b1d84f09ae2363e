/** What an editor offers on a model's text. The workbench and the language server both draw on it. */
package org.traccia.dsl.ide;
