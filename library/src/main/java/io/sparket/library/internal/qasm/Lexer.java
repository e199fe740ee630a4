package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.Decimals;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;

/** A cursor over the tokens of one OpenQASM file. It makes no object for a token. */
final class Lexer {
  private final SourceText source;
  private final char[] text;
  private Token token = Token.END;
  private int start;
  private int end;
  private int previousEnd;

  /** Creates a cursor that {@link #advance} moves to the first token. */
  Lexer(SourceText source) {
    this.source = source;
    text = source.text().toCharArray();
  }

  SourceText source() {
    return source;
  }

  boolean at(Token kind) {
    return token == kind;
  }

  /** Returns where the current token starts. */
  int offset() {
    return start;
  }

  /** Returns the current token as written. */
  String spelling() {
    return source.text().substring(start, end);
  }

  /** Returns the value of the current token, which is a number. */
  double number() {
    return Decimals.value(text, start, end);
  }

  /** Returns whether the current token is plain digits. */
  boolean atWholeNumber() {
    return Decimals.wholeValue(text, start, end) >= 0;
  }

  /** Passes the current token if it is of this kind. */
  boolean accept(Token kind) {
    if (token != kind) {
      return false;
    }
    advance();
    return true;
  }

  /** Passes a token of this kind, or refuses with an example of the statement's form. */
  void expect(Token kind, String example) {
    if (token != kind) {
      throw unexpected(kind.description, example);
    }
    advance();
  }

  String expectName(String example) {
    String name = spelling();
    expect(Token.NAME, example);
    return name;
  }

  /** Passes plain digits and returns their value, at most {@link Integer#MAX_VALUE}. */
  int expectWholeNumber(String example) {
    int value = Decimals.wholeValue(text, start, end);
    if (value < 0) {
      throw unexpected("a whole number", example);
    }
    advance();
    return value;
  }

  /** Returns a refusal at the current token; if that starts a line, where the last one ended. */
  RefusalException unexpected(String wanted, String example) {
    String found = token == Token.END ? token.description : Wording.quote(spelling());
    if (token == Token.OTHER && text[start] > '~') {
      found += String.format(" (U+%04X)", Character.codePointAt(text, start));
    }
    int lineEnd = source.text().indexOf('\n', previousEnd);
    boolean cutShort =
        token == Token.END || (token == Token.NAME && 0 <= lineEnd && lineEnd < start);
    return refusal(
        cutShort ? previousEnd : start,
        "expected " + wanted + " but found " + found,
        "The form is: " + example);
  }

  RefusalException refusal(int offset, String cause, String suggestion) {
    return source.refusal(offset, cause, suggestion);
  }

  void advance() {
    previousEnd = end;
    start = skipBlanks(end);
    if (start == text.length) {
      end = start;
      token = Token.END;
      return;
    }
    char first = text[start];
    end = start + 1;
    if (isLetter(first)) {
      while (end < text.length && (isLetter(text[end]) || isDigit(text[end]))) {
        end++;
      }
      token = Token.NAME;
    } else if (isDigit(first) || (first == '.' && end < text.length && isDigit(text[end]))) {
      end = Decimals.end(text, start);
      token = Token.NUMBER;
    } else {
      token = sign(first);
    }
  }

  private Token sign(char first) {
    return switch (first) {
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case '(' -> Token.OPEN_PARENTHESIS;
      case ')' -> Token.CLOSE_PARENTHESIS;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case '+' -> Token.PLUS;
      case '*' -> Token.TIMES;
      case '/' -> Token.DIVIDE;
      case '^' -> Token.CARET;
      case '-' -> extendBy('>') ? Token.ARROW : Token.MINUS;
      case '=' -> extendBy('=') ? Token.EQUAL : Token.ASSIGN;
      case '!' -> extendBy('=') ? Token.NOT_EQUAL : Token.OTHER;
      case '"', '\'' -> string(first);
      default -> other();
    };
  }

  private boolean extendBy(char next) {
    boolean follows = end < text.length && text[end] == next;
    end += follows ? 1 : 0;
    return follows;
  }

  private Token string(char quote) {
    while (end < text.length && text[end] != quote && text[end] != '\n') {
      end++;
    }
    return extendBy(quote) ? Token.STRING : Token.OTHER;
  }

  private Token other() {
    end = start + Character.charCount(Character.codePointAt(text, start));
    return Token.OTHER;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length) {
      char c = text[at];
      if (c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'))) {
        at++;
      } else if (c == '/' && at + 1 < text.length && (text[at + 1] == '/' || text[at + 1] == '*')) {
        at = commentEnd(at);
      } else {
        break;
      }
    }
    return at;
  }

  private int commentEnd(int from) {
    if (text[from + 1] == '/') {
      int lineEnd = source.text().indexOf('\n', from);
      return lineEnd < 0 ? text.length : lineEnd;
    }
    int close = source.text().indexOf("*/", from + 2);
    if (close < 0) {
      throw refusal(from, "this comment never ends", "Close it with */.");
    }
    return close + 2;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || c == '_'
        || (c > '~' && Character.isLetter(c));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
