// The labels and titles that name a shape, in English, German, Spanish, French, Italian, Portuguese, Polish, Turkish,
// Vietnamese, Russian, Arabic, Chinese, Japanese and Korean. A label matches whole, in any letter case.
import { anyWord, list } from './words.js';

const labels = (commaSeparated: string): Set<string> => new Set(list(commaSeparated));
const meaning = (value: string, commaSeparated: string): [string, string][] =>
  list(commaSeparated).map((label) => [label, value]);

/** The variant of alert that each label, such as `**Note:**`, opens. */
export const ALERT_LABELS = new Map([
  ...meaning(
    'info',
    `note, info, please note, hinweis, anmerkung, nota, remarque, observação, uwaga, not, lưu ý, ghi chú, примечание,
    замечание, ملاحظة, 注, 备注, 注意, 请注意, 注記, 補足, 참고`,
  ),
  ...meaning(
    'tip',
    `tip, pro tip, hint, tipp, consejo, astuce, conseil, suggerimento, dica, wskazówka, ipucu, mẹo, совет, подсказка,
    نصيحة, 提示, 小贴士, ヒント, 팁`,
  ),
  ...meaning(
    'warning',
    `important, important note, warning, caution, wichtig, wichtiger hinweis, achtung, warnung, importante,
    nota importante, advertencia, atención, attention, avertissement, attenzione, atenção, aviso, ważne, ostrzeżenie,
    önemli, uyarı, dikkat, quan trọng, cảnh báo, важно, внимание, предупреждение, تحذير, تنبيه, 重要, 重要提示, 警告,
    注意事项, 注意事項, 注意点, 중요, 주의, 주의사항, 주의 사항, 경고`,
  ),
  ...meaning('error', `danger, gefahr, peligro, pericolo, perigo, опасно, 危险, 危険`),
]);

/** These name the answer itself. */
export const ANSWER_LABELS = labels(`answer, final answer, the final answer is, verdict, final verdict, bottom line,
  tl;dr, antwort, endergebnis, respuesta, respuesta final, veredicto, réponse, réponse finale, risposta, risposta finale, verdetto, resposta,
  resposta final, odpowiedź, cevap, đáp án, đáp số, ответ, окончательный ответ, итоговый ответ, вердикт, الإجابة,
  الإجابة النهائية, 答案, 最终答案, 答え, 最終的な答え, 最終回答, 정답, 답, 최종 답, 최종 답변`);

/** As a title these head an ordinary section. Only as the label of one paragraph do they mark a verdict. */
export const CONCLUSION_LABELS = labels(`conclusion, fazit, conclusión, conclusione, conclusão, wniosek, sonuç,
  kết luận, вывод, итог, الخلاصة, 结论, 結論, 결론`);

export const QUESTION = anyWord(
  list(
    `q\\d?, question, frage, pregunta, domanda, pergunta, pytanie, soru, câu hỏi, вопрос, السؤال, 问题, 問, 질문, 문제`,
  ),
);

export const SOURCES_LABELS = labels(`sources, references, citations, bibliography, works cited, quellen,
  referenzen, literatur, literaturverzeichnis, fuentes, referencias, bibliografía, références, bibliographie, fonti,
  riferimenti, bibliografia, fontes, referências, źródła, kaynaklar, kaynakça, referanslar, nguồn, nguồn tham khảo,
  tài liệu tham khảo, источники, литература, список литературы, ссылки, المصادر, المراجع, 来源, 资料来源, 参考来源, 参考资料,
  参考链接, 参考文献, 参考資料, 出典, 출처, 참고 자료, 참고자료, 참고 문헌, 참고문헌`);

export const SUBJECT_LABELS = labels(`subject, subject line, betreff, asunto, objet, oggetto, assunto, temat, konu,
  tiêu đề, chủ đề, тема, тема письма, الموضوع, 主题, 邮件主题, 件名, 제목`);

// The rest match a word anywhere in a title, as in "Advantages of trains".

export const PROS = anyWord(
  list(`pros?, advantages, benefits, strengths, opportunities, vorteile, stärken, ventajas, fortalezas, avantages,
    points forts, vantaggi, vantagens, prós, zalety, avantajlar*, artıları, ưu điểm, плюсы, преимущества, достоинства,
    сильные стороны, المزايا, الإيجابيات, 优点, 优势, メリット, 利点, 長所, 強み, 장점, 강점, 기회`),
);

export const CONS = anyWord(
  list(`cons, disadvantages, drawbacks, downsides, weaknesses, limitations, threats, nachteile, schwächen, desventajas,
    debilidades, contras?, inconvénients, points faibles, svantaggi, contro, desvantagens, wady, dezavantajlar*,
    eksileri, nhược điểm, минусы, недостатки, слабые стороны, العيوب, السلبيات, 缺点, 劣势, デメリット, 欠点, 短所, 弱み,
    단점, 약점, 위협`),
);

export const INGREDIENTS = anyWord(
  list(
    `ingr[eé]dient*, zutaten, składniki, malzemeler, nguyên liệu, ингредиенты, المكونات, 食材, 用料, 配料, (?<![一-龥])材料(?![一-龥]), 재료`,
  ),
);
