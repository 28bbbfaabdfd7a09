// Each group is a base form and the forms that no suffix rule reaches. Forms that are more often another
// word (left, bit, ground, rose, lay, leaves, data) are left out.
const GROUPS =
  "arise arose arisen,awake awoke awoken,beat beaten,become became,begin began begun,bend bent,bind bound," +
  "bite bitten,bleed bled,blow blew blown,break broke broken,breed bred,bring brought,build built,burn burnt," +
  "buy bought,catch caught,choose chose chosen,come came,creep crept,deal dealt,dig dug,draw drew drawn," +
  "dream dreamt,drink drank drunk,drive drove driven,eat ate eaten,fall fell fallen,feed fed,feel felt," +
  "fight fought,find found,flee fled,fly flew flown,forbid forbade forbidden,forget forgot forgotten," +
  "forgive forgave forgiven,freeze froze frozen,get got gotten,give gave given,go went gone goes,grow grew grown," +
  "hang hung,hear heard,hide hid hidden,hold held,keep kept,know knew known,lead led,learn learnt,lend lent," +
  "lose lost,make made,mean meant,meet met,mistake mistook mistaken,overcome overcame," +
  "override overrode overridden,overwrite overwrote overwritten,pay paid,rebuild rebuilt,redo redid redone," +
  "rerun reran,resend resent,rewrite rewrote rewritten,ride rode ridden,ring rang rung,rise risen,run ran," +
  "say said,see saw seen,seek sought,sell sold,send sent,shake shook shaken,shoot shot,show shown," +
  "shrink shrank shrunk,sing sang sung,sink sank sunk,sit sat,sleep slept,slide slid,speak spoke spoken," +
  "speed sped,spend spent,spin spun,stand stood,steal stole stolen,stick stuck,strike struck,sweep swept," +
  "swim swam swum,swing swung,take took taken,teach taught,tear tore torn,tell told,think thought thoughts," +
  "throw threw thrown,understand understood,undo undid undone,wake woke woken,wear wore worn,win won," +
  "withdraw withdrew withdrawn,write wrote written," +
  "alias aliases aliased,analysis analyses,appendix appendices,bus buses,child children,criterion criteria," +
  "foot feet,goose geese,half halves,index indices,knife knives,man men,matrix matrices,mouse mice," +
  "person people,schema schemata,shelf shelves,tooth teeth,vertex vertices,wife wives,wolf wolves,woman women";

let baseForms: Map<string, string> | undefined;

/** "wrote" gives "write"; a regular word is returned as it is. */
export function baseForm(word: string): string {
  if (!baseForms) {
    baseForms = new Map();
    for (const group of GROUPS.split(",")) {
      const forms = group.split(" ");
      for (const form of forms) baseForms.set(form, forms[0] as string);
    }
  }
  return baseForms.get(word) ?? word;
}
