package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.classical.Operator;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.text.Decimals;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;

/** A cursor over the tokens of OpenQASM files of either version. It makes no object for a token. */
final class Lexer {
  private SourceText source;
  private char[] text;
  private Token token = Token.END;
  private Operator operator = Operator.ADD;
  private int start;
  private int end;
  private int previousEnd;

  /** A place to come back to. */
  record Mark(SourceText source, char[] text, int start, int previousEnd) {}

  /** Creates a cursor that {@link #advance} moves to the first token. */
  Lexer(SourceText source) {
    this.source = source;
    text = source.text().toCharArray();
  }

  Mark mark() {
    return new Mark(source, text, start, previousEnd);
  }

  void reset(Mark mark) {
    source = mark.source;
    text = mark.text;
    end = mark.start;
    advance();
    previousEnd = mark.previousEnd;
  }

  /** Moves to the first token of another text. */
  void open(SourceText other) {
    reset(new Mark(other, other.text().toCharArray(), 0, 0));
  }

  SourceText source() {
    return source;
  }

  boolean at(Token kind) {
    return token == kind;
  }

  boolean at(String word) {
    return token == Token.NAME
        && end - start == word.length()
        && source.text().startsWith(word, start);
  }

  boolean at(Operator wanted) {
    return token == Token.OPERATOR && operator == wanted;
  }

  /** Returns the operator of the current token, which has one. */
  Operator operator() {
    return operator;
  }

  /** Returns whether this character comes straight after the current token. */
  boolean touches(char next) {
    return end < text.length && text[end] == next;
  }

  /** Returns where the current token starts. */
  int offset() {
    return start;
  }

  /** Returns where the token before the current one ended. */
  int previousEnd() {
    return previousEnd;
  }

  /** Returns the current token as written. */
  String spelling() {
    return source.text().substring(start, end);
  }

  /** Returns the value of the current token if it is a plain decimal number, and else NaN. */
  double decimal() {
    return token == Token.NUMBER && Decimals.fortranEnd(text, start) == end
        ? Decimals.value(text, start, end)
        : Double.NaN;
  }

  /** Returns the value of plain digits, at most {@link Integer#MAX_VALUE}; −1 for other tokens. */
  int wholeNumber() {
    return Decimals.wholeValue(text, token == Token.PHYSICAL_QUBIT ? start + 1 : start, end);
  }

  /** Passes the current token if it is of this kind. */
  boolean accept(Token kind) {
    if (token != kind) {
      return false;
    }
    advance();
    return true;
  }

  boolean accept(String word) {
    return at(word) && accept(Token.NAME);
  }

  /** Passes a token of this kind, or refuses with an example of the statement's form. */
  void expect(Token kind, String example) {
    if (token != kind) {
      throw unexpected(kind.description, example);
    }
    advance();
  }

  void expect(String word, String example) {
    if (!accept(word)) {
      throw unexpected(Wording.quote(word), example);
    }
  }

  String expectName(String example) {
    String name = spelling();
    expect(Token.NAME, example);
    return name;
  }

  /** Passes plain digits and returns their value, at most {@link Integer#MAX_VALUE}. */
  int expectWholeNumber(String example) {
    int value = token == Token.NUMBER ? wholeNumber() : -1;
    if (value < 0) {
      throw unexpected("a whole number", example);
    }
    advance();
    return value;
  }

  /** Returns the text from the current token to the end of its line. */
  String restOfLine() {
    return source.text().substring(start, source.lineEnd(start));
  }

  /** Moves to the first token of the next line. */
  void skipLine() {
    end = source.lineEnd(start);
    advance();
  }

  /** Returns a refusal at the current token; if that starts a line, where the last one ended. */
  RefusalException unexpected(String wanted, String example) {
    String found = token == Token.END ? token.description : Wording.quote(spelling());
    if (token == Token.OTHER && text[start] > '~') {
      found += String.format(" (U+%04X)", Character.codePointAt(text, start));
    }
    boolean cutShort =
        token == Token.END || (token == Token.NAME && source.lineEnd(previousEnd) < start);
    return refusal(
        cutShort && previousEnd > 0 ? previousEnd : start,
        "expected " + wanted + " but found " + found,
        "The form is: " + example);
  }

  RefusalException refusal(int offset, String cause, String suggestion) {
    return source.refusal(offset, cause, suggestion);
  }

  Site site(int offset) {
    return new Site(source, offset);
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
      extendOverWord();
      token = Token.NAME;
    } else if (isDigit(first) || (first == '.' && atDigit())) {
      extendOverNumber(first);
      token = Token.NUMBER;
    } else {
      token = sign(first);
    }
  }

  private void extendOverWord() {
    while (end < text.length && (isLetter(text[end]) || isDigit(text[end]))) {
      end++;
    }
  }

  private void extendOverNumber(char first) {
    if (first == '0' && end < text.length && "xXbBoO".indexOf(text[end]) >= 0) {
      extendOverWord();
      return;
    }
    end = Decimals.fortranEnd(text, start);
    while (touches('_') && end + 1 < text.length && isDigit(text[end + 1])) {
      end = Decimals.fortranEnd(text, end + 1);
    }
  }

  private Token sign(char first) {
    return switch (first) {
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case ':' -> Token.COLON;
      case '(' -> Token.OPEN_PARENTHESIS;
      case ')' -> Token.CLOSE_PARENTHESIS;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case '~' -> Token.TILDE;
      case '@' -> Token.AT;
      case '#' -> Token.HASH;
      case '+' -> arithmetic(Operator.ADD);
      case '-' -> extendBy('>') ? Token.ARROW : arithmetic(Operator.SUBTRACT);
      case '*' -> arithmetic(extendBy('*') ? Operator.POWER : Operator.MULTIPLY);
      case '/' -> arithmetic(Operator.DIVIDE);
      case '%' -> arithmetic(Operator.REMAINDER);
      case '^' -> arithmetic(Operator.XOR);
      case '&' -> extendBy('&') ? plain(Operator.AND) : arithmetic(Operator.BIT_AND);
      case '|' -> extendBy('|') ? plain(Operator.OR) : arithmetic(Operator.BIT_OR);
      case '<' ->
          extendBy('<')
              ? arithmetic(Operator.SHIFT_LEFT)
              : plain(extendBy('=') ? Operator.AT_MOST : Operator.LESS);
      case '>' ->
          extendBy('>')
              ? arithmetic(Operator.SHIFT_RIGHT)
              : plain(extendBy('=') ? Operator.AT_LEAST : Operator.GREATER);
      case '=' -> extendBy('=') ? plain(Operator.EQUAL) : Token.ASSIGN;
      case '!' -> extendBy('=') ? plain(Operator.NOT_EQUAL) : Token.NOT;
      case '$' -> atDigit() ? physicalQubit() : Token.OTHER;
      case '"', '\'' -> string(first);
      case '“', '„' -> string('”');
      default -> other();
    };
  }

  private Token plain(Operator found) {
    operator = found;
    return Token.OPERATOR;
  }

  private Token arithmetic(Operator found) {
    operator = found;
    return extendBy('=') ? Token.UPDATE : Token.OPERATOR;
  }

  private boolean extendBy(char next) {
    boolean follows = touches(next);
    end += follows ? 1 : 0;
    return follows;
  }

  private boolean atDigit() {
    return end < text.length && isDigit(text[end]);
  }

  private Token physicalQubit() {
    while (atDigit()) {
      end++;
    }
    return Token.PHYSICAL_QUBIT;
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
      if (c <= ' ') {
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
      return source.lineEnd(from);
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
        || (c > '~' && Character.isUnicodeIdentifierStart(c));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
